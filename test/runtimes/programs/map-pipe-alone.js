import { defineMapping } from 'mapwright';
import { MapPipe } from 'mapwright/nestjs';

const type = defineMapping({ fields: { count: Number } });
void new MapPipe({ type })
  .transform({ count: '1' }, { type: 'body' })
  .then((mapped) => console.log(JSON.stringify(mapped)));
