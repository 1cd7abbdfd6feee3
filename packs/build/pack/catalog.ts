/** How many icons, colours and backgrounds (besides None) each pack has in the vendor's manual. */
export const PACKS = {
  starter: { icons: 7, colors: 15, backgrounds: 10 },
  core: { icons: 20, colors: 2, backgrounds: 2 },
  creator: { icons: 30, colors: 5, backgrounds: 5 },
  studio: { icons: 50, colors: 15, backgrounds: 10 },
} as const;

export type PackName = keyof typeof PACKS;

/** `tint` is the far end of the gradient. */
export type Swatch = readonly [name: string, rgb: number, tint?: number];

export const COLORS: readonly Swatch[] = [
  ["Iris", 0x7d6bf2, 0xf07ac8],
  ["Ink", 0x1d2438, 0x4f6fd0],
  ["Red", 0xe23b42, 0xffa24d],
  ["Grass", 0x36a552, 0xc2dc45],
  ["Blue", 0x2b7bea, 0x4fdde6],
  ["Honey", 0xe8a51c, 0xf2603d],
  ["Lagoon", 0x12a3a8, 0x7be39a],
  ["Fuchsia", 0xd63ab4, 0x7a5cf5],
  ["Storm", 0x627798, 0xb0c6e4],
  ["Pine", 0x1c6647, 0x62b86b],
  ["Graphite", 0x474a52, 0xa2a7b3],
  ["Copper", 0xb96c42, 0xf0bd8a],
  ["Sea Glass", 0x6fd1b8, 0x6aa8f0],
  ["Tangerine", 0xf57a2a, 0xfbd04a],
  ["Snow", 0xf6f8fc, 0xa9c4f5],
];

export const CORE_COLORS: readonly Swatch[] = [
  ["Light", 0xf6f8fc, 0xa9c4f5],
  ["Dark", 0x1d2438, 0x4f6fd0],
];

export const BACKGROUNDS: readonly Swatch[] = [
  ["Paper", 0xf1efe9],
  ["Night", 0x141a2b],
  ["Butter", 0xfbefc0],
  ["Steel", 0x3a4556],
  ["Pebble", 0xd6d5d2],
  ["Moss", 0xd2e3c4],
  ["Peach", 0xfcdcc8],
  ["Deep Sea", 0x0d3440],
  ["Wine", 0x431a2e],
  ["Lilac", 0xe6dffa],
];
