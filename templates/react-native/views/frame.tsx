import type { ReactNode } from "react";
import { View, type StyleProp, type ViewStyle } from "react-native";

export interface FrameProps {
  /** What a screen reader says. Without it, readers skip the picture. */
  label?: string | undefined;
  style?: StyleProp<ViewStyle> | undefined;
  testID?: string | undefined;
}

/** The box around a Rive view, which gives it a size and a name. */
export function Frame(
  props: FrameProps & { takesTouches: boolean; children: ReactNode },
): ReactNode {
  const { label, style, testID, takesTouches, children } = props;
  return (
    <View
      style={style}
      testID={testID}
      pointerEvents={takesTouches ? "auto" : "box-only"}
      {...(label
        ? { accessible: true, accessibilityRole: "image", accessibilityLabel: label }
        : { accessibilityElementsHidden: true, importantForAccessibility: "no-hide-descendants" })}
    >
      {children}
    </View>
  );
}
