export * from './controls';
export * from './display';
export * from './download';
export * from './overlays';
export * from './tabs';
