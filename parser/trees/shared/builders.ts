export * from './classes.ts';
export * from './expressions.ts';
export * from './items.ts';
export * from './jsx.ts';
export * from './modules.ts';
export * from './questions.ts';
export * from './statements.ts';
export * from './templates.ts';
