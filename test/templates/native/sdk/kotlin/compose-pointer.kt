// What generated code uses of Jetpack Compose 1.x.
package androidx.compose.ui.input.pointer

import androidx.compose.ui.Modifier

fun Modifier.pointerInput(key: Any?, block: suspend () -> Unit): Modifier = this
