// Only an application that uses these has them.
declare module '@nestjs/microservices';
declare module '@nestjs/websockets';
