// One process: a NestJS application on Express, with the pipe that it is told to use. It reports its port.
import * as nest from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import * as mapwright from 'mapwright/nestjs';
import { Purchase, Search, SignUp } from './classes.ts';
import { declareOthers, PIPE_OPTIONS } from './pipe-entries.ts';

@nest.Controller()
class Shop {
  @nest.Get('search')
  search(@nest.Query() search: Search) {
    return { text: search.text };
  }

  @nest.Post('sign-up')
  signUp(@nest.Body() signUp: SignUp) {
    return { name: signUp.name };
  }

  @nest.Post('order')
  order(@nest.Body() purchase: Purchase) {
    return { lines: purchase.lines.length };
  }
}

@nest.Module({ controllers: [Shop] })
class ShopModule {}

// oxlint-disable-next-line typescript/no-unsafe-class-instance-assignment -- Nest declares its options as a class
const app = await NestFactory.create(ShopModule, { logger: false });
const from = { nest, mapwright }[process.argv[2]!];
if (from) {
  const pipe = new from.ValidationPipe(PIPE_OPTIONS);
  await declareOthers(pipe, 300);
  app.useGlobalPipes(pipe);
}
await app.listen(0, '127.0.0.1');
// The client pauses while the other servers have their turns.
app.getHttpServer().keepAliveTimeout = 0;
process.send!(app.getHttpServer().address().port);
