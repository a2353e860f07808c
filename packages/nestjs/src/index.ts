export { BodyMapper } from './body-mapper.ts';
export { MapInterceptor, type MapInterceptorOptions, MapResponse } from './map-interceptor.ts';
export { MapPipe, type MapPipeOptions } from './map-pipe.ts';
