import {
  Column,
  ManyToMany,
  ManyToOne,
  MapField,
  Model,
  OneToMany,
  OneToOne,
  type Ref,
} from 'mapwright';

@Model({ naming: 'snake_case' })
export class Artist {
  @MapField(Number) id!: number;
  @Column() name?: string;
  @OneToMany(() => Album, { property: 'id', inverseProperty: 'artistId' }) albums?: Album[];
}

@Model({ naming: 'snake_case' })
export class Album {
  @MapField(Number) id!: number;
  @MapField(Number) artistId?: number;
  @ManyToOne(() => Artist, { property: 'artistId', matchProperty: 'id' })
  artist?: Ref<Artist> | null;
  @OneToOne(() => Cover, { inverseProperty: 'album_id', groups: ['art'] })
  cover?: Ref<Cover> | null;
  @ManyToMany(() => Tag, {
    through: 'album_tags',
    from: 'album_id',
    to: 'tag_id',
    groups: ['tags'],
  })
  tags?: Tag[];
}

export class Cover {
  @Column() url?: string;
}

export class Tag {
  @MapField(Number) id!: number;
  @MapField({ type: String, required: true }) label!: string;
}

export const ARTISTS = [
  { id: 1, name: 'Drone Unit' },
  { id: 2, name: 'Low Tide' },
  { id: 3, name: 'Unsigned' },
];
export const ALBUMS = [
  { id: 10, artist_id: 2 },
  { id: 11, artist_id: 1 },
  { id: 12, artist_id: 2 },
];
export const TAGS = [
  { id: 1, label: 'live' },
  { id: 2, label: 'mono' },
];
export const ALBUM_TAGS = [
  { album_id: 10, tag_id: 2 },
  { album_id: 12, tag_id: 2 },
  { album_id: 10, tag_id: 1 },
];

export const ids = (list: { id: unknown }[] | undefined) => list?.map(({ id }) => id);
