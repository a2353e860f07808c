import { type INestApplication, Module } from '@nestjs/common';
import { APP_GUARD, NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { MapInterceptor, MapPipe } from 'mapwright/nestjs';
import { createDocument } from 'mapwright/swagger';
import { OrdersController } from './orders.controller.ts';
import { groupsOfCaller, RolesGuard } from './roles.ts';

@Module({
  controllers: [OrdersController],
  providers: [{ provide: APP_GUARD, useClass: RolesGuard }],
})
class OrdersModule {}

const config = new DocumentBuilder()
  .setTitle('Orders')
  .setDescription('Anyone may place an order. To act as staff, authorize with the token `staff`.')
  .addServer('/')
  .addBearerAuth()
  // The token is optional, unless a route says otherwise.
  .addSecurityRequirements('bearer')
  .addSecurityRequirements({})
  .build();

export async function createApp(): Promise<INestApplication> {
  // oxlint-disable-next-line typescript/no-unsafe-class-instance-assignment -- Nest types its options as a class
  const app = await NestFactory.create(OrdersModule, { logger: ['error', 'warn'] });
  app.useGlobalPipes(new MapPipe());
  app.useGlobalInterceptors(new MapInterceptor(groupsOfCaller));
  SwaggerModule.setup('docs', app, createDocument(app, config), {
    // Swagger UI can send the document's address to a validator on the internet.
    swaggerOptions: { validatorUrl: null },
  });
  return app;
}
