// What generated code uses of Jetpack Compose 1.x.
package androidx.compose.ui.platform

object LocalContext { lateinit var current: android.content.Context }
