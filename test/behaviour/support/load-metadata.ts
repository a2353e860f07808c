// oxlint-disable-next-line import/no-unassigned-import -- it installs Reflect.getMetadata
import 'reflect-metadata';
