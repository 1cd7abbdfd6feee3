// What generated code uses of app.rive:rive-android 11.9.2.
package app.rive.runtime.kotlin.core.errors

open class RiveException(message: String) : Exception(message)
