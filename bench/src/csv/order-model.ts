import { defineMapping } from 'mapwright';

export const OrderModel = defineMapping({
  naming: 'snake_case',
  fields: {
    orderId: { type: Number, required: true },
    sku: String,
    customer: String,
    city: String,
    quantity: { type: Number, required: true },
    unitPrice: Number,
    paid: Boolean,
    placedAt: Date,
    note: String,
  },
});
