// What generated code uses of Jetpack Compose 1.x.
package androidx.compose.ui.viewinterop

import android.content.Context
import android.view.View
import androidx.compose.ui.Modifier

var lastModifier: Modifier = Modifier

fun <T : View> AndroidView(factory: (Context) -> T, modifier: Modifier = Modifier, update: (T) -> Unit = {}) {
    lastModifier = modifier
}
