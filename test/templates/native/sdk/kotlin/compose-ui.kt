// What generated code uses of Jetpack Compose 1.x.
package androidx.compose.ui

/** As in Compose, the first size in a chain wins. */
open class Modifier(val side: Int?) { companion object : Modifier(null) }
