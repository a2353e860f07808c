export { BodyMapper } from './body-mapper.ts';
export { ClassSerializerInterceptor } from './drop-ins/class-serializer-interceptor.ts';
export { ParseArrayPipe } from './drop-ins/parse-array-pipe.ts';
export { ValidationPipe } from './drop-ins/validation-pipe.ts';
export { MapInterceptor, type MapInterceptorOptions, MapResponse } from './map-interceptor.ts';
export { MapPipe, type MapPipeOptions } from './map-pipe.ts';
