import { type INestApplication, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { MapInterceptor, MapPipe } from 'mapwright/nestjs';
import { OrdersController } from './orders.controller.ts';
import { groupsOfCaller } from './roles.ts';

@Module({ controllers: [OrdersController] })
class OrdersModule {}

export async function createApp(): Promise<INestApplication> {
  // oxlint-disable-next-line typescript/no-unsafe-class-instance-assignment -- Nest types its options as a class
  const app = await NestFactory.create(OrdersModule, { logger: ['error', 'warn'] });
  app.useGlobalPipes(new MapPipe());
  app.useGlobalInterceptors(new MapInterceptor(groupsOfCaller));
  return app;
}
