# What the Android Gradle Plugin keeps for every app. Our own libraries are left out of it, so that
# a missing rule of theirs shows up here.
-keepclassmembers class !dev.anyselect.**, ** implements android.os.Parcelable {
  public static final ** CREATOR;
}
-keepclassmembers enum !dev.anyselect.**, ** {
  public static **[] values();
}
-keepattributes Signature, InnerClasses, EnclosingMethod, RuntimeVisibleAnnotations

# Annotations that only compilers read.
-dontwarn org.jspecify.annotations.**
