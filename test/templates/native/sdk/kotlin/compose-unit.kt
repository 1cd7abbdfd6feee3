// What generated code uses of Jetpack Compose 1.x.
package androidx.compose.ui.unit

class Dp(val value: Int)

val Int.dp get() = Dp(this)
