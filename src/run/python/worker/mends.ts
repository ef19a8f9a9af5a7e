export function mendBrython(): void {}
