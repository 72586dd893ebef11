export * from './attributes';
export * from './declarations';
export * from './elements';
export * from './entities';
export * from './limits';
export * from './tags';
