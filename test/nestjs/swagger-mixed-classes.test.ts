import { Body, Controller, Post } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional, PartialType, PickType } from '@nestjs/swagger';
import { Exclude, Type } from 'class-transformer';
import { IsInt, IsOptional, IsString } from 'class-validator';
import { MapField } from 'mapwright';
import { MapPipe } from 'mapwright/nestjs';
import { describe, expect, test } from 'vitest';
import { documentOf, keysOf, listOf, ref } from './support/document.ts';

class Label {
  @ApiProperty() colour!: string;
}

class Account {
  @MapField({ type: String, required: true }) login!: string;
  @ApiProperty() @MapField({ type: String, only: 'in' }) password?: string;
}

describe('half-migrated classes', () => {
  class Stamped {
    @ApiProperty({ minLength: 3 }) @IsString() author!: string;
    @ApiPropertyOptional({ type: [Label] }) @IsOptional() labels?: Label[];
    @ApiProperty({ type: Date }) @Type(() => Date) at!: Date;
    @ApiProperty() @IsString() @Exclude({ toPlainOnly: true }) pin!: string;
    @IsInt() rank!: number;

    static _OPENAPI_METADATA_FACTORY() {
      return { rank: { required: true, type: () => Number } };
    }
  }
  class Note extends Stamped {
    @MapField({ type: String, required: true }) text!: string;
  }
  class AccountChanges extends PartialType(Account) {}
  class Credentials extends PickType(Account, ['password']) {}

  @Controller()
  class Notes {
    @Post('note') note(@Body() note: Note): Note {
      return note;
    }
    @Post('account') account(@Body() _changes: AccountChanges): Credentials {
      return new Credentials();
    }
  }

  test('keep what their old properties say', async () => {
    const { schemas } = await documentOf(Notes, (app) => app.useGlobalPipes(new MapPipe()));
    expect(schemas.Note.properties).toEqual({
      text: { type: 'string' },
      author: { type: 'string', minLength: 3 },
      labels: listOf(ref('Label')),
      rank: { type: 'number' },
      at: { type: 'string', format: 'date-time' },
    });
    expect(schemas.NoteInput.required.sort()).toEqual(['at', 'author', 'pin', 'rank', 'text']);
  });

  test("from Nest's mapped types keep their fields and their secrets", async () => {
    const { schemas } = await documentOf(Notes, (app) => app.useGlobalPipes(new MapPipe()));
    expect(keysOf(schemas.AccountChanges)).toEqual(['login', 'password']);
    expect(schemas.AccountChanges.required).toBeUndefined();
    expect(keysOf(schemas.Credentials)).toEqual([]);
  });
});
