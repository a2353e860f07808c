import { Body, Controller, Get, Module, Post } from '@nestjs/common';
import { MapResponse } from 'mapwright/nestjs';
import { Visit, VisitRow } from './visit.dto.ts';

@Controller('visits')
@MapResponse(Visit)
export class Visits {
  @Get() list(): Promise<VisitRow[]> {
    return Promise.resolve([]);
  }
  @Post() add(@Body() visit: Visit): Promise<Visit> {
    return Promise.resolve(visit);
  }
}

@Module({ controllers: [Visits] })
export class VisitsModule {}
