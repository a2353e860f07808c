import { IntersectionType, OmitType, PartialType } from '@nestjs/mapped-types';
import { Exclude } from 'class-transformer';
import { IsEmail } from 'class-validator';
import { MapField, toMap } from 'mapwright';
import { MapPipe } from 'mapwright/nestjs';

class Contact {
  email;
  hash;
}
IsEmail()(Contact.prototype, 'email');
Exclude()(Contact.prototype, 'hash');

class User extends Contact {}
MapField({ type: Number, required: true })(User.prototype, 'age');
MapField(String)(User.prototype, 'role');

class Page {
  size;
}
MapField(Number)(Page.prototype, 'size');

const metatype = IntersectionType(PartialType(OmitType(User, ['role'])), Page);
const pipe = new MapPipe();
const send = (body) =>
  pipe.transform(body, { type: 'body', metatype }).then(toMap, (error) => {
    if (!error.response) throw error;
    return error.response.issues.map(({ code }) => code);
  });

void Promise.all([
  send({ email: 'ops@example.com', size: '2', role: 'admin', hash: 'x' }),
  send({ email: 'x', age: 'x' }),
]).then((answers) => console.log(JSON.stringify(answers)));
