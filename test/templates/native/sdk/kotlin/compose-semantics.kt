// What generated code uses of Jetpack Compose 1.x.
package androidx.compose.ui.semantics

import androidx.compose.ui.Modifier

interface SemanticsPropertyReceiver
class Role { companion object { val Image = Role() } }

var SemanticsPropertyReceiver.contentDescription: String
    get() = TODO()
    set(_) {}
var SemanticsPropertyReceiver.role: Role
    get() = TODO()
    set(_) {}

fun Modifier.clearAndSetSemantics(properties: SemanticsPropertyReceiver.() -> Unit): Modifier = this
