package dev.anyselect.gallery;

import android.app.Activity;
import androidx.annotation.StringRes;
import dev.anyselect.gallery.inbox.ComposeInboxActivity;
import dev.anyselect.gallery.inbox.InboxActivity;

/** The screens, in the order that the home list shows them. */
public enum Recipe {
  COMPOSE_INBOX(
      ComposeInboxActivity.class,
      R.string.app_real,
      R.string.compose_inbox_title,
      R.string.compose_inbox_summary),
  INBOX(InboxActivity.class, R.string.app_real, R.string.inbox_title, R.string.inbox_summary),
  SETTINGS(
      SettingsActivity.class,
      R.string.app_real,
      R.string.settings_title,
      R.string.settings_summary),
  TRIANGLE(
      TriangleActivity.class,
      R.string.app_basics,
      R.string.triangle_title,
      R.string.triangle_summary),
  PROFILE(
      ProfileActivity.class, R.string.app_basics, R.string.profile_title, R.string.profile_summary),
  PROFILE_FOUR(
      ProfileFourActivity.class,
      R.string.app_basics,
      R.string.profile_four_title,
      R.string.profile_four_summary),
  ORDER(OrderActivity.class, R.string.app_basics, R.string.order_title, R.string.order_summary),
  MODES(ModesActivity.class, R.string.app_basics, R.string.modes_title, R.string.modes_summary),
  TEAMS(TeamsActivity.class, R.string.app_looks, R.string.teams_title, R.string.teams_summary),
  MATRIX(MatrixActivity.class, R.string.app_looks, R.string.matrix_title, R.string.matrix_summary),
  PRESETS(
      PresetsActivity.class, R.string.app_looks, R.string.presets_title, R.string.presets_summary),
  TRIP(TripActivity.class, R.string.app_looks, R.string.trip_title, R.string.trip_summary),
  PLAYGROUND(
      PlaygroundActivity.class,
      R.string.app_looks,
      R.string.playground_title,
      R.string.playground_summary),
  MIGRATION(
      MigrationActivity.class,
      R.string.app_looks,
      R.string.migration_title,
      R.string.migration_summary),
  SURVEY(SurveyActivity.class, R.string.app_rules, R.string.survey_title, R.string.survey_summary),
  SHIRTS(ShirtsActivity.class, R.string.app_rules, R.string.shirts_title, R.string.shirts_summary),
  RANKING(
      RankingActivity.class, R.string.app_rules, R.string.ranking_title, R.string.ranking_summary),
  FILTERS(
      FiltersActivity.class, R.string.app_rules, R.string.filters_title, R.string.filters_summary),
  PARTS(PartsActivity.class, R.string.app_lists, R.string.parts_title, R.string.parts_summary),
  PHOTOS(PhotosActivity.class, R.string.app_lists, R.string.photos_title, R.string.photos_summary),
  QUESTIONS(
      QuestionsActivity.class,
      R.string.app_lists,
      R.string.questions_title,
      R.string.questions_summary),
  HOUSEHOLD(
      HouseholdActivity.class,
      R.string.app_lists,
      R.string.household_title,
      R.string.household_summary),
  COMPOSE_SURVEY(
      ComposeSurveyActivity.class,
      R.string.app_compose,
      R.string.compose_survey_title,
      R.string.compose_survey_summary),
  COMPOSE_PHOTOS(
      ComposePhotosActivity.class,
      R.string.app_compose,
      R.string.compose_photos_title,
      R.string.photos_summary),
  MIXED(MixedActivity.class, R.string.app_compose, R.string.mixed_title, R.string.mixed_summary);

  /** The activity that shows the recipe. */
  public final Class<? extends Activity> activity;

  final @StringRes int chapter;
  final @StringRes int title;
  final @StringRes int summary;

  Recipe(Class<? extends Activity> activity, int chapter, int title, int summary) {
    this.activity = activity;
    this.chapter = chapter;
    this.title = title;
    this.summary = summary;
  }
}
