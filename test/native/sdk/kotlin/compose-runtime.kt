// What generated code uses of Jetpack Compose 1.x.
package androidx.compose.runtime

annotation class Composable
