import { ManyToOne, MapField, Model, OneToMany } from 'mapwright';

// Flat rows become a tree that is linked in both directions.
@Model({ naming: 'snake_case' })
export class Folder {
  @MapField(Number) id!: number;
  @MapField(String) name!: string;
  @MapField(Number) parentId!: number | null;

  @ManyToOne(() => Folder, { property: 'parentId' })
  parent?: Folder | null;

  @OneToMany(() => Folder, { inverseProperty: 'parentId' })
  children: Folder[] = [];
}
