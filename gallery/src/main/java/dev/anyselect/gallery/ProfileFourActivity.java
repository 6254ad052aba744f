package dev.anyselect.gallery;

/** The profile question with four options. Only the layout differs. */
public final class ProfileFourActivity extends ProfileActivity {
  @Override
  int layout() {
    return R.layout.profile_four;
  }
}
