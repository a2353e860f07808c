import { epochSeconds, MapField, mapOf, oneOf } from 'mapwright';

class Reading {
  @MapField(epochSeconds) at?: Date;
  @MapField(Number) celsius?: number;
}

class Outage {
  @MapField(epochSeconds) at?: Date;
  @MapField(String) cause?: string;
}

const Entry = oneOf('kind', { reading: Reading, outage: Outage });

export class Station {
  @MapField(URL) home?: URL;
  @MapField(mapOf(Number, String)) sensors = new Map<number, string>();
  @MapField([Entry]) log: (Reading | Outage)[] = [];
}
