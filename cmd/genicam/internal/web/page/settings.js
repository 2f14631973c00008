export function offerSettings() {}
