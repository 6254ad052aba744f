/**
 * The built-in selectors: chip, segment, row, tile and preset. They take their colours from the
 * theme.
 *
 * <p>They extend {@link dev.anyselect.view.Selector} as your own views can, but also use the
 * library's internal {@code text} and {@code theme} packages, so their source cannot be copied into
 * an app unchanged.
 *
 * <h2>Themes</h2>
 *
 * <p>Attributes that you set on a view or in its style take precedence over the theme. A selector
 * reads the theme when it is created, so {@code Theme.applyStyle} affects only selectors that are
 * created later.
 *
 * <ul>
 *   <li>Under Material 3, radio buttons and check marks use {@code colorControlActivated} if it
 *       differs from {@code colorAccent}. They use {@code colorControlNormal} if it differs from
 *       {@code android:textColorSecondary}.
 *   <li>Under any other theme, selectors use {@code android:colorForeground}, {@code
 *       colorControlActivated} and {@code colorControlNormal}. The last is ignored if its contrast
 *       with the background is below 1.5:1, as it is in Holo.
 *   <li>An older dialog theme or overlay, such as {@code ThemeOverlay.AppCompat.Dark}, can make
 *       Material 3's colours illegible. Selectors then ignore those colours, and their marks match
 *       a {@code RadioButton}'s.
 *   <li>If an overlay switches {@code android:colorBackground} between light and dark, set {@code
 *       colorOnBackground} too.
 * </ul>
 *
 * <h2>Text</h2>
 *
 * <p>Labels follow text attributes, spans and system settings as a {@code TextView} does. A single
 * plain line is drawn directly, for speed, and anything else is drawn by an internal {@code
 * TextView}. A tap on a link in a label opens the link. Downloadable fonts load without blocking,
 * and EmojiCompat is used if your app has set it up.
 */
@NullMarked
package dev.anyselect.view.look;

import org.jspecify.annotations.NullMarked;
