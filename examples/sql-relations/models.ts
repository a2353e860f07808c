import { calendarDate, ManyToOne, MapField, Model, OneToMany } from 'mapwright';

// Each relation is declared twice: by key, for result sets and loaders, and by prefix, for the JOIN.

export class Genre {
  @MapField(Number) id!: number;
  @MapField(String) name!: string;
}

export class Track {
  @MapField(Number) id!: number;
  @MapField(String) title!: string;
  @MapField(Number) price!: number;

  @ManyToOne(Genre, { property: 'genre_id' })
  @ManyToOne(Genre, { source: 'join', prefix: 'genre', matchProperty: 'id' })
  genre!: Genre | null;
}

@Model({ naming: 'snake_case' })
export class Album {
  @MapField(BigInt) id!: bigint;
  @MapField(Number) artistId!: number;
  @MapField(String) title!: string;
  @MapField(calendarDate) released!: Date | null;
  @ManyToOne(() => Artist, { property: 'artistId', required: true }) artist!: Artist;

  @OneToMany(Track, { inverseProperty: 'album_id' })
  @OneToMany(Track, { source: 'join', prefix: 'track' })
  tracks: Track[] = [];
}

export class Artist {
  @MapField(Number) id!: number;
  @MapField(String) name!: string;

  @OneToMany(Album, { inverseProperty: 'artistId' })
  @OneToMany(Album, { source: 'join', prefix: 'album' })
  albums: Album[] = [];
}
