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
import {
  ApiBadRequestResponse,
  ApiBearerAuth,
  ApiForbiddenResponse,
  ApiNotFoundResponse,
  ApiOperation,
} from '@nestjs/swagger';
import { map, patch } from 'mapwright';
import { MapResponse } from 'mapwright/nestjs';
import { CreateOrder, OrderQuery, OrderSummary, UpdateOrder } from './order.dto.ts';
import { Order } from './order.ts';
import { Roles } from './roles.ts';

@Controller('orders')
@MapResponse(Order)
@ApiBadRequestResponse({ description: 'The request has issues, which the answer lists.' })
export class OrdersController {
  readonly #orders: Order[] = [];

  @Post()
  @ApiOperation({ summary: 'Place an order' })
  create(@Body() placed: CreateOrder): Order {
    const order = map(placed, Order);
    order.id = this.#orders.push(order);
    order.placedAt = new Date();
    return order;
  }

  @Get()
  @MapResponse([OrderSummary])
  @ApiOperation({ summary: 'List orders' })
  list(@Query() { status, offset, limit }: OrderQuery): Order[] {
    const found = this.#orders.filter((order) => !status || status.includes(order.status));
    return found.slice(offset, offset + limit);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Show an order' })
  @ApiNotFoundResponse({ description: 'There is no such order.' })
  find(@Param('id') id: number): Order {
    const order = this.#orders[id - 1];
    if (!order) throw new NotFoundException();
    return order;
  }

  @Patch(':id')
  @Roles(['staff'])
  @ApiBearerAuth()
  @ApiOperation({ summary: 'Change an order' })
  @ApiForbiddenResponse({ description: 'The caller is not staff.' })
  @ApiNotFoundResponse({ description: 'There is no such order.' })
  update(@Param('id') id: number, @Body() changes: UpdateOrder): Order {
    return patch(this.find(id), changes);
  }
}
