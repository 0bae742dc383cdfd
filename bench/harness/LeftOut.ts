/** Something that cannot be made from the apps as a reader has edited them. The run names it, and has not failed. */
export class LeftOut extends Error {}
