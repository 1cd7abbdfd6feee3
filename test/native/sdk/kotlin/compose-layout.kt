// What generated code uses of Jetpack Compose 1.x.
package androidx.compose.foundation.layout

import androidx.compose.ui.Modifier
import androidx.compose.ui.unit.Dp

fun Modifier.size(size: Dp) = Modifier(side ?: size.value)
