import {
  Body,
  Controller,
  Get,
  NotFoundException,
  Param,
  Patch,
  Post,
  Query,
} from '@nestjs/common';
import { BodyMapper, MapResponse } from 'mapwright/nestjs';
import { Order, OrderFilter } from './order.ts';
import { groupsOfCaller } from './roles.ts';

@Controller('orders')
@MapResponse(Order)
export class OrdersController {
  readonly #orders: Order[] = [];

  @Post()
  create(@Body() order: Order): Order {
    order.id = this.#orders.push(order);
    return order;
  }

  @Get()
  list(@Query() { status, limit }: OrderFilter): Order[] {
    return this.#orders.filter((order) => !status || order.status === status).slice(0, limit);
  }

  @Get(':id')
  find(@Param('id') id: number): Order {
    const order = this.#orders[id - 1];
    if (!order) throw new NotFoundException();
    return order;
  }

  @Patch(':id')
  update(@Param('id') id: number, @BodyMapper(groupsOfCaller) body: BodyMapper): Promise<Order> {
    return body.patch(this.find(id));
  }
}
