/* oxlint-disable typescript/no-unsafe-declaration-merging -- it is how mapper-factory is used */
import { map as mapModel, MapField as Field } from 'mapwright';
import autoMapping, { type Converter, map, mapping } from 'mapwright/auto-mapping';
import { MapClass, MapField, type MapInterface } from 'mapwright/mapper-factory';

const trim: Converter = (value) => value.trim();
// oxlint-disable-next-line import/no-named-as-default-member -- both ways must reach one function
autoMapping.map.setDefaultConverter(String, trim);

export class Probe {
  @mapping({ path: 'last.reading' }) reading!: number;
  @mapping() site!: string;
}

@MapClass()
export class Pilot {
  @MapField({ src: 'call_sign' }) name?: string;
}
export interface Pilot extends MapInterface<Pilot> {}

export class Flight {
  @Field(Pilot) pilot?: Pilot;
}

const pilot = new Pilot();
pilot.from({ call_sign: 'Heron' });
const probe: Probe | null = map({ last: { reading: '18' }, site: ' roof ' }, Probe);
console.log(JSON.stringify([probe, mapModel({ pilot: pilot.toMap() }, Flight)]));
