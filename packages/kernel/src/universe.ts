export type Universe = unknown;
