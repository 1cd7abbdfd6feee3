// What generated code uses of AndroidX Lifecycle 2.9.
package androidx.lifecycle.compose

object LocalLifecycleOwner { val current = androidx.lifecycle.LifecycleOwner() }
