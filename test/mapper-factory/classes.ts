/* oxlint-disable typescript/no-unsafe-declaration-merging -- it is how mapper-factory is used */
import {
  ArrayField,
  type ClassType,
  DateField,
  MapClass,
  MapField,
  type MapInterface,
  MapperFactory,
  ObjectField,
} from 'mapwright/mapper-factory';

@MapClass()
export class Port {
  @MapField({ src: 'port_code' }) code?: string;
}
export interface Port extends MapInterface<Port> {}

const PORT: ClassType<Port> = Port;

@MapClass()
export class Ship {
  @MapField({ src: 'ship_name' }) name?: string;
  @MapField({
    src: 'hull.decks[0][1]',
    transformer: (decks) => decks.split(','),
    reverser: (decks) => decks.join(','),
  })
  decks?: string[];
  @MapField({ src: 'hull.length' }) metres?: number;
  @MapField({
    src: 'in_service',
    transformer: (flag) => flag === 'Y',
    reverser: (is) => (is ? 'Y' : 'N'),
    initialize: true,
  })
  isInService?: boolean;
}
export interface Ship extends MapInterface<Ship> {}

@MapClass()
export class Ferry extends Ship {
  @MapField({ src: 'active' }) override isInService?: boolean = undefined;
  seats = 100;

  constructor(source?: object) {
    super();
    this.from(source);
  }
}

@MapClass()
export class Voyage {
  @DateField({ src: 'left_at' }) leftAt?: Date | null;
  @ObjectField(PORT, { src: 'home_port' }) home?: Port | null;
  @ArrayField(Port) stops?: Port[];
}
export interface Voyage extends MapInterface<Voyage> {}

export class Tug extends MapperFactory {
  tonnes?: number;
  @MapField({ src: 'tug_name' }) name?: string;
  @MapField({ transformer: (tug) => new Tug(tug) }) partner?: Tug;
}
