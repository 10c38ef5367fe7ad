# Two API processes behind a proxy and two workers, on one Postgres and one Redis. See docs/operations.md.
name: tideover

x-tideover: &tideover
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 40s
  deploy:
    replicas: 2
  env_file: .env
  environment:
    DATABASE_URL: postgresql://tideover:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to letters and digits}@postgres/tideover
    REDIS_URL: redis://redis
    TIDEOVER_PUBLIC_URL: ${TIDEOVER_PUBLIC_URL:-http://localhost:4000}
    TIDEOVER_TRUSTED_PROXIES: '1'
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  proxy:
    image: caddy:2-alpine
    restart: unless-stopped
    ports: ['127.0.0.1:4000:4000']
    configs:
      - { source: caddyfile, target: /etc/caddy/Caddyfile }
    depends_on:
      api: { condition: service_healthy }

  api:
    <<: *tideover
    command: [serve, --host, 0.0.0.0, --port, '4000', --workers, '0', --no-demo]

  worker:
    <<: *tideover
    command: [worker, --host, 0.0.0.0, --port, '4000']

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: tideover
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to letters and digits}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=tideover]
      interval: 5s
      retries: 20

  redis:
    image: redis:7-alpine
    restart: unless-stopped
    command: [redis-server, --appendonly, 'yes', --maxmemory-policy, noeviction]
    volumes: ['redis:/data']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      retries: 20

configs:
  caddyfile:
    content: |
      {
        servers {
          trusted_proxies static private_ranges
        }
      }
      :4000 {
        respond /metrics 404
        reverse_proxy {
          dynamic a api 4000 {
            refresh 5s
          }
          lb_try_duration 5s
          header_up X-Forwarded-For {client_ip}
        }
      }

volumes:
  postgres:
  redis:
