/** One reshaping of an order, in each language. */
export const JUST_TEMPLATE = {
  id: '#valueof($.order_id)',
  label: '#xconcat(#valueof($.customer.full_name), no. ,#valueof($.order_id))',
  total: '#divide(#valueof($.total_cents),100)',
  speed: '#ifcondition(#valueof($.order_status),new,slow,fast)',
  units: '#sumatpath($.line_items,$.unit_count)',
  largeLines: '#exists($.line_items[?(@.unit_count > 7)])',
  shipTo: {
    carrier: '#valueof($.shipping.carrier.code)',
    city: '#valueof($.customer.address.city_name)',
    zip: '#valueof($.customer.address.zip_code)',
  },
  lines: {
    '#loop($.line_items)': {
      sku: '#currentvalueatpath($.sku_code)',
      count: '#currentvalueatpath($.unit_count)',
      price: '#currentvalueatpath($.unit_price)',
    },
  },
};

export const JSONATA_EXPRESSION = `{
  "id": order_id,
  "label": customer.full_name & " no. " & order_id,
  "total": total_cents / 100,
  "speed": order_status = "new" ? "slow" : "fast",
  "units": $sum(line_items.unit_count),
  "largeLines": $exists(line_items[unit_count > 7]),
  "shipTo": {
    "carrier": shipping.carrier.code,
    "city": customer.address.city_name,
    "zip": customer.address.zip_code
  },
  "lines": [line_items.{ "sku": sku_code, "count": unit_count, "price": unit_price }]
}`;
