import { ApiHideProperty } from '@nestjs/swagger';
import { MapField } from 'mapwright';

export class Visit {
  /** Where it was. */
  @MapField({ src: 'place_name', type: String, required: true }) place!: string;
  @MapField() guests?: number;
  @MapField({ type: String, only: 'in' }) code?: string;
  @ApiHideProperty() @MapField(String) internal?: string;
}

export class VisitRow {
  place!: string;
  code!: string;
}
