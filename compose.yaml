# Ticketrail on PostgreSQL, behind Caddy for HTTPS. docs/deployment.md has the steps.
name: ticketrail

services:
  ticketrail:
    build: .
    restart: unless-stopped
    stop_grace_period: 25s
    environment:
      DATABASE_URL: postgresql://ticketrail:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres/ticketrail
      PUBLIC_URL: https://${DOMAIN:?Set DOMAIN in .env}
      # Safe because no port is published: only Caddy can reach it.
      TRUST_PROXY: 'true'
    env_file: .env
    volumes:
      - ticketrail:/data
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: ticketrail
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, ticketrail]
      interval: 5s

  caddy:
    image: caddy:2
    restart: unless-stopped
    command: caddy reverse-proxy --from ${DOMAIN} --to ticketrail:3000
    ports:
      - '80:80'
      - '443:443'
    volumes:
      - caddy:/data
    depends_on:
      - ticketrail

  # Optional, for road times, and never yet run. "Road times" in docs/riders.md has the steps.
  valhalla:
    profiles: [routing]
    image: ghcr.io/valhalla/valhalla-scripted:3.9.1
    restart: unless-stopped
    environment:
      tile_urls: ${ROUTING_MAP_URL:-}
    volumes:
      - valhalla:/custom_files

volumes:
  valhalla:
  ticketrail:
  postgres:
  caddy:
