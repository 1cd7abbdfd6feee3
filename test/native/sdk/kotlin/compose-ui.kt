// What generated code uses of Jetpack Compose 1.x.
package androidx.compose.ui

interface Modifier { companion object : Modifier }
