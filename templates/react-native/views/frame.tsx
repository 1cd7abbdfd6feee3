import type { ReactNode } from "react";
import { StyleSheet, View, type StyleProp, type ViewStyle } from "react-native";

export interface FrameProps {
  /** What a screen reader says. Without it, readers skip the picture. */
  label?: string | undefined;
  style?: StyleProp<ViewStyle> | undefined;
  testID?: string | undefined;
}

// As a style, since react-native-web warns about the prop.
const styles = /* @__PURE__ */ StyleSheet.create({ untouched: { pointerEvents: "box-only" } });

/** The box around a picture, which gives it a size and a name. */
export function Frame(
  props: FrameProps & { takesTouches: boolean; children: ReactNode },
): ReactNode {
  const { label, style, testID, takesTouches, children } = props;
  return (
    <View
      style={[takesTouches ? null : styles.untouched, style]}
      testID={testID}
      {...(label
        ? { accessible: true, accessibilityRole: "image", accessibilityLabel: label }
        : {
            "aria-hidden": true,
            accessibilityElementsHidden: true,
            importantForAccessibility: "no-hide-descendants",
          })}
    >
      {children}
    </View>
  );
}

export interface IconFrameProps extends FrameProps {
  /** The width and height. 48 by default. */
  size?: number | undefined;
}

/** An icon leaves touches to the button around it. */
export function IconFrame(props: IconFrameProps & { children: ReactNode }): ReactNode {
  const { size = 48, style } = props;
  return <Frame {...props} style={[{ width: size, height: size }, style]} takesTouches={false} />;
}
