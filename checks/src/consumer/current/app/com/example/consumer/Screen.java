package com.example.consumer;

import androidx.appcompat.app.AppCompatActivity;

/** An activity of an app with AppCompat, Material and current AndroidX. */
abstract class Screen extends AppCompatActivity {}
