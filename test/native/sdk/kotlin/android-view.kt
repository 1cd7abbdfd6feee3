// What generated code uses of Android, API level 21.
package android.view

class MotionEvent

open class View(val context: android.content.Context) {
    val isAttachedToWindow = false
    var isClickable = false
    var contentDescription: CharSequence? = null

    fun post(action: Runnable): Boolean = true
    open fun getAccessibilityClassName(): CharSequence = ""
    open fun onTouchEvent(event: MotionEvent): Boolean = false
    protected open fun onAttachedToWindow() {}
    protected open fun onDetachedFromWindow() {}
}
