/** Whether more than half of the items pass a test. One odd entry does not decide what a list is. */
export const most = <T>(items: readonly T[], test: (item: T) => boolean): boolean =>
  items.filter(test).length * 2 > items.length;

export const areDistinct = (items: readonly unknown[]): boolean =>
  new Set(items).size === items.length;
