// What generated code uses of Jetpack Compose 1.x.
package androidx.compose.foundation.layout

import androidx.compose.ui.Modifier
import androidx.compose.ui.unit.Dp

fun Modifier.size(size: Dp) = Modifier(side ?: size.value)

object BoxScope { fun Modifier.matchParentSize(): Modifier = this }

fun Box(modifier: Modifier) {}

inline fun Box(modifier: Modifier, content: BoxScope.() -> Unit) = BoxScope.content()
