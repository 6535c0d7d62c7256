FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run setup && npx -y pnpm@10.34.9 prune --prod --ignore-scripts --config.confirmModulesPurge=false

FROM node:24-bookworm-slim
WORKDIR /opt/sheaf
COPY --from=build /source/package.json ./
COPY --from=build /source/node_modules node_modules
COPY --from=build /source/bin bin
COPY --from=build /source/dist dist
COPY --from=build /source/queries queries
COPY --from=build /source/examples examples
RUN ln -s /opt/sheaf/bin/sheaf.js /usr/local/bin/sheaf && install -d -o node -g node /data
ENV SHEAF_HOME=/data
USER node
VOLUME /data
EXPOSE 4320
ENTRYPOINT ["node", "/opt/sheaf/bin/sheaf.js"]
CMD ["serve", "--host", "0.0.0.0"]
